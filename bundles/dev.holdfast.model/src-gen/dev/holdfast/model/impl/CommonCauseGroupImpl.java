/**
 */
package dev.holdfast.model.impl;

import dev.holdfast.model.CommonCauseGroup;
import dev.holdfast.model.CommonCauseKind;
import dev.holdfast.model.CommonCauseSplit;
import dev.holdfast.model.Component;
import dev.holdfast.model.Distribution;
import dev.holdfast.model.Factor;
import dev.holdfast.model.HoldfastPackage;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.EObjectEList;
import org.eclipse.emf.ecore.util.InternalEList;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Common Cause Group</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link dev.holdfast.model.impl.CommonCauseGroupImpl#getKind <em>Kind</em>}</li>
 *   <li>{@link dev.holdfast.model.impl.CommonCauseGroupImpl#getMembers <em>Members</em>}</li>
 *   <li>{@link dev.holdfast.model.impl.CommonCauseGroupImpl#getSplit <em>Split</em>}</li>
 *   <li>{@link dev.holdfast.model.impl.CommonCauseGroupImpl#getFactors <em>Factors</em>}</li>
 *   <li>{@link dev.holdfast.model.impl.CommonCauseGroupImpl#getRepair <em>Repair</em>}</li>
 * </ul>
 *
 * @generated
 */
public class CommonCauseGroupImpl extends ElementImpl implements CommonCauseGroup {
	/**
	 * The default value of the '{@link #getKind() <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getKind()
	 * @generated
	 * @ordered
	 */
	protected static final CommonCauseKind KIND_EDEFAULT = CommonCauseKind.BETA;

	/**
	 * The cached value of the '{@link #getKind() <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getKind()
	 * @generated
	 * @ordered
	 */
	protected CommonCauseKind kind = KIND_EDEFAULT;

	/**
	 * This is true if the Kind attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean kindESet;

	/**
	 * The cached value of the '{@link #getMembers() <em>Members</em>}' reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMembers()
	 * @generated
	 * @ordered
	 */
	protected EList<Component> members;

	/**
	 * The default value of the '{@link #getSplit() <em>Split</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSplit()
	 * @generated
	 * @ordered
	 */
	protected static final CommonCauseSplit SPLIT_EDEFAULT = CommonCauseSplit.HAZARD;

	/**
	 * The cached value of the '{@link #getSplit() <em>Split</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSplit()
	 * @generated
	 * @ordered
	 */
	protected CommonCauseSplit split = SPLIT_EDEFAULT;

	/**
	 * The cached value of the '{@link #getFactors() <em>Factors</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFactors()
	 * @generated
	 * @ordered
	 */
	protected EList<Factor> factors;

	/**
	 * The cached value of the '{@link #getRepair() <em>Repair</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRepair()
	 * @generated
	 * @ordered
	 */
	protected Distribution repair;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected CommonCauseGroupImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return HoldfastPackage.Literals.COMMON_CAUSE_GROUP;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public CommonCauseKind getKind() {
		return kind;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setKind(CommonCauseKind newKind) {
		CommonCauseKind oldKind = kind;
		kind = newKind == null ? KIND_EDEFAULT : newKind;
		boolean oldKindESet = kindESet;
		kindESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, HoldfastPackage.COMMON_CAUSE_GROUP__KIND, oldKind, kind, !oldKindESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetKind() {
		CommonCauseKind oldKind = kind;
		boolean oldKindESet = kindESet;
		kind = KIND_EDEFAULT;
		kindESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, HoldfastPackage.COMMON_CAUSE_GROUP__KIND, oldKind, KIND_EDEFAULT, oldKindESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetKind() {
		return kindESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Component> getMembers() {
		if (members == null) {
			members = new EObjectEList<Component>(Component.class, this, HoldfastPackage.COMMON_CAUSE_GROUP__MEMBERS);
		}
		return members;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public CommonCauseSplit getSplit() {
		return split;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSplit(CommonCauseSplit newSplit) {
		CommonCauseSplit oldSplit = split;
		split = newSplit == null ? SPLIT_EDEFAULT : newSplit;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, HoldfastPackage.COMMON_CAUSE_GROUP__SPLIT, oldSplit, split));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Factor> getFactors() {
		if (factors == null) {
			factors = new EObjectContainmentEList<Factor>(Factor.class, this, HoldfastPackage.COMMON_CAUSE_GROUP__FACTORS);
		}
		return factors;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Distribution getRepair() {
		return repair;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetRepair(Distribution newRepair, NotificationChain msgs) {
		Distribution oldRepair = repair;
		repair = newRepair;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, HoldfastPackage.COMMON_CAUSE_GROUP__REPAIR, oldRepair, newRepair);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setRepair(Distribution newRepair) {
		if (newRepair != repair) {
			NotificationChain msgs = null;
			if (repair != null)
				msgs = ((InternalEObject)repair).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - HoldfastPackage.COMMON_CAUSE_GROUP__REPAIR, null, msgs);
			if (newRepair != null)
				msgs = ((InternalEObject)newRepair).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - HoldfastPackage.COMMON_CAUSE_GROUP__REPAIR, null, msgs);
			msgs = basicSetRepair(newRepair, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, HoldfastPackage.COMMON_CAUSE_GROUP__REPAIR, newRepair, newRepair));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case HoldfastPackage.COMMON_CAUSE_GROUP__FACTORS:
				return ((InternalEList<?>)getFactors()).basicRemove(otherEnd, msgs);
			case HoldfastPackage.COMMON_CAUSE_GROUP__REPAIR:
				return basicSetRepair(null, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case HoldfastPackage.COMMON_CAUSE_GROUP__KIND:
				return getKind();
			case HoldfastPackage.COMMON_CAUSE_GROUP__MEMBERS:
				return getMembers();
			case HoldfastPackage.COMMON_CAUSE_GROUP__SPLIT:
				return getSplit();
			case HoldfastPackage.COMMON_CAUSE_GROUP__FACTORS:
				return getFactors();
			case HoldfastPackage.COMMON_CAUSE_GROUP__REPAIR:
				return getRepair();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case HoldfastPackage.COMMON_CAUSE_GROUP__KIND:
				setKind((CommonCauseKind)newValue);
				return;
			case HoldfastPackage.COMMON_CAUSE_GROUP__MEMBERS:
				getMembers().clear();
				getMembers().addAll((Collection<? extends Component>)newValue);
				return;
			case HoldfastPackage.COMMON_CAUSE_GROUP__SPLIT:
				setSplit((CommonCauseSplit)newValue);
				return;
			case HoldfastPackage.COMMON_CAUSE_GROUP__FACTORS:
				getFactors().clear();
				getFactors().addAll((Collection<? extends Factor>)newValue);
				return;
			case HoldfastPackage.COMMON_CAUSE_GROUP__REPAIR:
				setRepair((Distribution)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case HoldfastPackage.COMMON_CAUSE_GROUP__KIND:
				unsetKind();
				return;
			case HoldfastPackage.COMMON_CAUSE_GROUP__MEMBERS:
				getMembers().clear();
				return;
			case HoldfastPackage.COMMON_CAUSE_GROUP__SPLIT:
				setSplit(SPLIT_EDEFAULT);
				return;
			case HoldfastPackage.COMMON_CAUSE_GROUP__FACTORS:
				getFactors().clear();
				return;
			case HoldfastPackage.COMMON_CAUSE_GROUP__REPAIR:
				setRepair((Distribution)null);
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case HoldfastPackage.COMMON_CAUSE_GROUP__KIND:
				return isSetKind();
			case HoldfastPackage.COMMON_CAUSE_GROUP__MEMBERS:
				return members != null && !members.isEmpty();
			case HoldfastPackage.COMMON_CAUSE_GROUP__SPLIT:
				return split != SPLIT_EDEFAULT;
			case HoldfastPackage.COMMON_CAUSE_GROUP__FACTORS:
				return factors != null && !factors.isEmpty();
			case HoldfastPackage.COMMON_CAUSE_GROUP__REPAIR:
				return repair != null;
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (kind: ");
		if (kindESet) result.append(kind); else result.append("<unset>");
		result.append(", split: ");
		result.append(split);
		result.append(')');
		return result.toString();
	}

} //CommonCauseGroupImpl
