/**
 */
package dev.holdfast.model.impl;

import dev.holdfast.model.Component;
import dev.holdfast.model.Detection;
import dev.holdfast.model.Distribution;
import dev.holdfast.model.HoldfastPackage;
import dev.holdfast.model.TestSchedule;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Component</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link dev.holdfast.model.impl.ComponentImpl#getDetection <em>Detection</em>}</li>
 *   <li>{@link dev.holdfast.model.impl.ComponentImpl#getCost <em>Cost</em>}</li>
 *   <li>{@link dev.holdfast.model.impl.ComponentImpl#getLifetime <em>Lifetime</em>}</li>
 *   <li>{@link dev.holdfast.model.impl.ComponentImpl#getRepair <em>Repair</em>}</li>
 *   <li>{@link dev.holdfast.model.impl.ComponentImpl#getTest <em>Test</em>}</li>
 * </ul>
 *
 * @generated
 */
public class ComponentImpl extends ElementImpl implements Component {
	/**
	 * The default value of the '{@link #getDetection() <em>Detection</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDetection()
	 * @generated
	 * @ordered
	 */
	protected static final Detection DETECTION_EDEFAULT = Detection.EVIDENT;

	/**
	 * The cached value of the '{@link #getDetection() <em>Detection</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDetection()
	 * @generated
	 * @ordered
	 */
	protected Detection detection = DETECTION_EDEFAULT;

	/**
	 * The default value of the '{@link #getCost() <em>Cost</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCost()
	 * @generated
	 * @ordered
	 */
	protected static final String COST_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getCost() <em>Cost</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCost()
	 * @generated
	 * @ordered
	 */
	protected String cost = COST_EDEFAULT;

	/**
	 * The cached value of the '{@link #getLifetime() <em>Lifetime</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLifetime()
	 * @generated
	 * @ordered
	 */
	protected Distribution lifetime;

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
	 * The cached value of the '{@link #getTest() <em>Test</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTest()
	 * @generated
	 * @ordered
	 */
	protected TestSchedule test;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ComponentImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return HoldfastPackage.Literals.COMPONENT;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Detection getDetection() {
		return detection;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setDetection(Detection newDetection) {
		Detection oldDetection = detection;
		detection = newDetection == null ? DETECTION_EDEFAULT : newDetection;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, HoldfastPackage.COMPONENT__DETECTION, oldDetection, detection));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getCost() {
		return cost;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCost(String newCost) {
		String oldCost = cost;
		cost = newCost;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, HoldfastPackage.COMPONENT__COST, oldCost, cost));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Distribution getLifetime() {
		return lifetime;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetLifetime(Distribution newLifetime, NotificationChain msgs) {
		Distribution oldLifetime = lifetime;
		lifetime = newLifetime;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, HoldfastPackage.COMPONENT__LIFETIME, oldLifetime, newLifetime);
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
	public void setLifetime(Distribution newLifetime) {
		if (newLifetime != lifetime) {
			NotificationChain msgs = null;
			if (lifetime != null)
				msgs = ((InternalEObject)lifetime).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - HoldfastPackage.COMPONENT__LIFETIME, null, msgs);
			if (newLifetime != null)
				msgs = ((InternalEObject)newLifetime).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - HoldfastPackage.COMPONENT__LIFETIME, null, msgs);
			msgs = basicSetLifetime(newLifetime, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, HoldfastPackage.COMPONENT__LIFETIME, newLifetime, newLifetime));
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
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, HoldfastPackage.COMPONENT__REPAIR, oldRepair, newRepair);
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
				msgs = ((InternalEObject)repair).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - HoldfastPackage.COMPONENT__REPAIR, null, msgs);
			if (newRepair != null)
				msgs = ((InternalEObject)newRepair).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - HoldfastPackage.COMPONENT__REPAIR, null, msgs);
			msgs = basicSetRepair(newRepair, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, HoldfastPackage.COMPONENT__REPAIR, newRepair, newRepair));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public TestSchedule getTest() {
		return test;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetTest(TestSchedule newTest, NotificationChain msgs) {
		TestSchedule oldTest = test;
		test = newTest;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, HoldfastPackage.COMPONENT__TEST, oldTest, newTest);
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
	public void setTest(TestSchedule newTest) {
		if (newTest != test) {
			NotificationChain msgs = null;
			if (test != null)
				msgs = ((InternalEObject)test).eInverseRemove(this, EOPPOSITE_FEATURE_BASE - HoldfastPackage.COMPONENT__TEST, null, msgs);
			if (newTest != null)
				msgs = ((InternalEObject)newTest).eInverseAdd(this, EOPPOSITE_FEATURE_BASE - HoldfastPackage.COMPONENT__TEST, null, msgs);
			msgs = basicSetTest(newTest, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, HoldfastPackage.COMPONENT__TEST, newTest, newTest));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case HoldfastPackage.COMPONENT__LIFETIME:
				return basicSetLifetime(null, msgs);
			case HoldfastPackage.COMPONENT__REPAIR:
				return basicSetRepair(null, msgs);
			case HoldfastPackage.COMPONENT__TEST:
				return basicSetTest(null, msgs);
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
			case HoldfastPackage.COMPONENT__DETECTION:
				return getDetection();
			case HoldfastPackage.COMPONENT__COST:
				return getCost();
			case HoldfastPackage.COMPONENT__LIFETIME:
				return getLifetime();
			case HoldfastPackage.COMPONENT__REPAIR:
				return getRepair();
			case HoldfastPackage.COMPONENT__TEST:
				return getTest();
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
			case HoldfastPackage.COMPONENT__DETECTION:
				setDetection((Detection)newValue);
				return;
			case HoldfastPackage.COMPONENT__COST:
				setCost((String)newValue);
				return;
			case HoldfastPackage.COMPONENT__LIFETIME:
				setLifetime((Distribution)newValue);
				return;
			case HoldfastPackage.COMPONENT__REPAIR:
				setRepair((Distribution)newValue);
				return;
			case HoldfastPackage.COMPONENT__TEST:
				setTest((TestSchedule)newValue);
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
			case HoldfastPackage.COMPONENT__DETECTION:
				setDetection(DETECTION_EDEFAULT);
				return;
			case HoldfastPackage.COMPONENT__COST:
				setCost(COST_EDEFAULT);
				return;
			case HoldfastPackage.COMPONENT__LIFETIME:
				setLifetime((Distribution)null);
				return;
			case HoldfastPackage.COMPONENT__REPAIR:
				setRepair((Distribution)null);
				return;
			case HoldfastPackage.COMPONENT__TEST:
				setTest((TestSchedule)null);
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
			case HoldfastPackage.COMPONENT__DETECTION:
				return detection != DETECTION_EDEFAULT;
			case HoldfastPackage.COMPONENT__COST:
				return COST_EDEFAULT == null ? cost != null : !COST_EDEFAULT.equals(cost);
			case HoldfastPackage.COMPONENT__LIFETIME:
				return lifetime != null;
			case HoldfastPackage.COMPONENT__REPAIR:
				return repair != null;
			case HoldfastPackage.COMPONENT__TEST:
				return test != null;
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
		result.append(" (detection: ");
		result.append(detection);
		result.append(", cost: ");
		result.append(cost);
		result.append(')');
		return result.toString();
	}

} //ComponentImpl
