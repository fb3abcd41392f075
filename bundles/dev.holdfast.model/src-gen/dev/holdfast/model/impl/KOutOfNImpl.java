/**
 */
package dev.holdfast.model.impl;

import dev.holdfast.model.Component;
import dev.holdfast.model.HoldfastPackage;
import dev.holdfast.model.KOutOfN;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>KOut Of N</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link dev.holdfast.model.impl.KOutOfNImpl#getK <em>K</em>}</li>
 *   <li>{@link dev.holdfast.model.impl.KOutOfNImpl#getVoter <em>Voter</em>}</li>
 *   <li>{@link dev.holdfast.model.impl.KOutOfNImpl#isReconfiguration <em>Reconfiguration</em>}</li>
 * </ul>
 *
 * @generated
 */
public class KOutOfNImpl extends GroupImpl implements KOutOfN {
	/**
	 * The default value of the '{@link #getK() <em>K</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getK()
	 * @generated
	 * @ordered
	 */
	protected static final Integer K_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getK() <em>K</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getK()
	 * @generated
	 * @ordered
	 */
	protected Integer k = K_EDEFAULT;

	/**
	 * The cached value of the '{@link #getVoter() <em>Voter</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVoter()
	 * @generated
	 * @ordered
	 */
	protected Component voter;

	/**
	 * The default value of the '{@link #isReconfiguration() <em>Reconfiguration</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isReconfiguration()
	 * @generated
	 * @ordered
	 */
	protected static final boolean RECONFIGURATION_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isReconfiguration() <em>Reconfiguration</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isReconfiguration()
	 * @generated
	 * @ordered
	 */
	protected boolean reconfiguration = RECONFIGURATION_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected KOutOfNImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return HoldfastPackage.Literals.KOUT_OF_N;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Integer getK() {
		return k;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setK(Integer newK) {
		Integer oldK = k;
		k = newK;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, HoldfastPackage.KOUT_OF_N__K, oldK, k));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Component getVoter() {
		return voter;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setVoter(Component newVoter) {
		Component oldVoter = voter;
		voter = newVoter;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, HoldfastPackage.KOUT_OF_N__VOTER, oldVoter, voter));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isReconfiguration() {
		return reconfiguration;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setReconfiguration(boolean newReconfiguration) {
		boolean oldReconfiguration = reconfiguration;
		reconfiguration = newReconfiguration;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, HoldfastPackage.KOUT_OF_N__RECONFIGURATION, oldReconfiguration, reconfiguration));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case HoldfastPackage.KOUT_OF_N__K:
				return getK();
			case HoldfastPackage.KOUT_OF_N__VOTER:
				return getVoter();
			case HoldfastPackage.KOUT_OF_N__RECONFIGURATION:
				return isReconfiguration();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case HoldfastPackage.KOUT_OF_N__K:
				setK((Integer)newValue);
				return;
			case HoldfastPackage.KOUT_OF_N__VOTER:
				setVoter((Component)newValue);
				return;
			case HoldfastPackage.KOUT_OF_N__RECONFIGURATION:
				setReconfiguration((Boolean)newValue);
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
			case HoldfastPackage.KOUT_OF_N__K:
				setK(K_EDEFAULT);
				return;
			case HoldfastPackage.KOUT_OF_N__VOTER:
				setVoter((Component)null);
				return;
			case HoldfastPackage.KOUT_OF_N__RECONFIGURATION:
				setReconfiguration(RECONFIGURATION_EDEFAULT);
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
			case HoldfastPackage.KOUT_OF_N__K:
				return K_EDEFAULT == null ? k != null : !K_EDEFAULT.equals(k);
			case HoldfastPackage.KOUT_OF_N__VOTER:
				return voter != null;
			case HoldfastPackage.KOUT_OF_N__RECONFIGURATION:
				return reconfiguration != RECONFIGURATION_EDEFAULT;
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
		result.append(" (k: ");
		result.append(k);
		result.append(", reconfiguration: ");
		result.append(reconfiguration);
		result.append(')');
		return result.toString();
	}

} //KOutOfNImpl
