/**
 */
package org.outrank.model.provider;


import java.util.Collection;
import java.util.List;

import org.eclipse.emf.common.notify.AdapterFactory;
import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EStructuralFeature;

import org.eclipse.emf.edit.provider.ComposeableAdapterFactory;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.ItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.ViewerNotification;

import org.outrank.model.OutrankFactory;
import org.outrank.model.OutrankPackage;
import org.outrank.model.Run;

/**
 * This is the item provider adapter for a {@link org.outrank.model.Run} object.
 * <!-- begin-user-doc -->
 * <!-- end-user-doc -->
 * @generated
 */
public class RunItemProvider extends NamedItemProvider {
	/**
	 * This constructs an instance from a factory and a notifier.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public RunItemProvider(AdapterFactory adapterFactory) {
		super(adapterFactory);
	}

	/**
	 * This returns the property descriptors for the adapted class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public List<IItemPropertyDescriptor> getPropertyDescriptors(Object object) {
		if (itemPropertyDescriptors == null) {
			super.getPropertyDescriptors(object);

			addInstancePropertyDescriptor(object);
			addSolverPropertyDescriptor(object);
			addSeedPropertyDescriptor(object);
			addSeedCountPropertyDescriptor(object);
			addThreadsPropertyDescriptor(object);
			addTimeLimitPropertyDescriptor(object);
			addEvaluationLimitPropertyDescriptor(object);
			addParameterSourcePropertyDescriptor(object);
			addFingerprintPropertyDescriptor(object);
			addStartedPropertyDescriptor(object);
			addSecondsPropertyDescriptor(object);
			addEvaluationsPropertyDescriptor(object);
			addSearchEvaluationsPropertyDescriptor(object);
			addCancelledPropertyDescriptor(object);
			addChosenPropertyDescriptor(object);
			addRemarksPropertyDescriptor(object);
			addDoubtPropertyDescriptor(object);
			addPreviousPropertyDescriptor(object);
			addEventsPropertyDescriptor(object);
		}
		return itemPropertyDescriptors;
	}

	/**
	 * This adds a property descriptor for the Instance feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addInstancePropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Run_instance_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_Run_instance_feature", "_UI_Run_type"),
				 OutrankPackage.Literals.RUN__INSTANCE,
				 true,
				 false,
				 true,
				 null,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Solver feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addSolverPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Run_solver_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_Run_solver_feature", "_UI_Run_type"),
				 OutrankPackage.Literals.RUN__SOLVER,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Seed feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addSeedPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Run_seed_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_Run_seed_feature", "_UI_Run_type"),
				 OutrankPackage.Literals.RUN__SEED,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.INTEGRAL_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Seed Count feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addSeedCountPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Run_seedCount_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_Run_seedCount_feature", "_UI_Run_type"),
				 OutrankPackage.Literals.RUN__SEED_COUNT,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.INTEGRAL_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Threads feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addThreadsPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Run_threads_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_Run_threads_feature", "_UI_Run_type"),
				 OutrankPackage.Literals.RUN__THREADS,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.INTEGRAL_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Time Limit feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addTimeLimitPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Run_timeLimit_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_Run_timeLimit_feature", "_UI_Run_type"),
				 OutrankPackage.Literals.RUN__TIME_LIMIT,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.REAL_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Evaluation Limit feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addEvaluationLimitPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Run_evaluationLimit_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_Run_evaluationLimit_feature", "_UI_Run_type"),
				 OutrankPackage.Literals.RUN__EVALUATION_LIMIT,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.INTEGRAL_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Parameter Source feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addParameterSourcePropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Run_parameterSource_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_Run_parameterSource_feature", "_UI_Run_type"),
				 OutrankPackage.Literals.RUN__PARAMETER_SOURCE,
				 true,
				 false,
				 true,
				 null,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Fingerprint feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addFingerprintPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Run_fingerprint_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_Run_fingerprint_feature", "_UI_Run_type"),
				 OutrankPackage.Literals.RUN__FINGERPRINT,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Started feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addStartedPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Run_started_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_Run_started_feature", "_UI_Run_type"),
				 OutrankPackage.Literals.RUN__STARTED,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Seconds feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addSecondsPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Run_seconds_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_Run_seconds_feature", "_UI_Run_type"),
				 OutrankPackage.Literals.RUN__SECONDS,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.REAL_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Evaluations feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addEvaluationsPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Run_evaluations_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_Run_evaluations_feature", "_UI_Run_type"),
				 OutrankPackage.Literals.RUN__EVALUATIONS,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.INTEGRAL_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Search Evaluations feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addSearchEvaluationsPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Run_searchEvaluations_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_Run_searchEvaluations_feature", "_UI_Run_type"),
				 OutrankPackage.Literals.RUN__SEARCH_EVALUATIONS,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Cancelled feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addCancelledPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Run_cancelled_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_Run_cancelled_feature", "_UI_Run_type"),
				 OutrankPackage.Literals.RUN__CANCELLED,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.BOOLEAN_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Chosen feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addChosenPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Run_chosen_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_Run_chosen_feature", "_UI_Run_type"),
				 OutrankPackage.Literals.RUN__CHOSEN,
				 true,
				 false,
				 true,
				 null,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Remarks feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addRemarksPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Run_remarks_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_Run_remarks_feature", "_UI_Run_type"),
				 OutrankPackage.Literals.RUN__REMARKS,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Doubt feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addDoubtPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Run_doubt_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_Run_doubt_feature", "_UI_Run_type"),
				 OutrankPackage.Literals.RUN__DOUBT,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.REAL_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Previous feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addPreviousPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Run_previous_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_Run_previous_feature", "_UI_Run_type"),
				 OutrankPackage.Literals.RUN__PREVIOUS,
				 true,
				 false,
				 true,
				 null,
				 null,
				 null));
	}

	/**
	 * This adds a property descriptor for the Events feature.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void addEventsPropertyDescriptor(Object object) {
		itemPropertyDescriptors.add
			(createItemPropertyDescriptor
				(((ComposeableAdapterFactory)adapterFactory).getRootAdapterFactory(),
				 getResourceLocator(),
				 getString("_UI_Run_events_feature"),
				 getString("_UI_PropertyDescriptor_description", "_UI_Run_events_feature", "_UI_Run_type"),
				 OutrankPackage.Literals.RUN__EVENTS,
				 true,
				 false,
				 false,
				 ItemPropertyDescriptor.GENERIC_VALUE_IMAGE,
				 null,
				 null));
	}

	/**
	 * This specifies how to implement {@link #getChildren} and is used to deduce an appropriate feature for an
	 * {@link org.eclipse.emf.edit.command.AddCommand}, {@link org.eclipse.emf.edit.command.RemoveCommand} or
	 * {@link org.eclipse.emf.edit.command.MoveCommand} in {@link #createCommand}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Collection<? extends EStructuralFeature> getChildrenFeatures(Object object) {
		if (childrenFeatures == null) {
			super.getChildrenFeatures(object);
			childrenFeatures.add(OutrankPackage.Literals.RUN__SETTINGS);
			childrenFeatures.add(OutrankPackage.Literals.RUN__PARAMETERS);
			childrenFeatures.add(OutrankPackage.Literals.RUN__RESULTS);
			childrenFeatures.add(OutrankPackage.Literals.RUN__BOUNDS);
			childrenFeatures.add(OutrankPackage.Literals.RUN__REFERENCE);
			childrenFeatures.add(OutrankPackage.Literals.RUN__PROOF);
		}
		return childrenFeatures;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EStructuralFeature getChildFeature(Object object, Object child) {
		// Check the type of the specified child object and return the proper feature to use for
		// adding (see {@link AddCommand}) it as a child.

		return super.getChildFeature(object, child);
	}

	/**
	 * This returns Run.gif.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object getImage(Object object) {
		return overlayImage(object, getResourceLocator().getImage("full/obj16/Run"));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected boolean shouldComposeCreationImage() {
		return true;
	}

	/**
	 * This returns the label text for the adapted class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getText(Object object) {
		String label = ((Run)object).getName();
		return label == null || label.length() == 0 ?
			getString("_UI_Run_type") :
			getString("_UI_Run_type") + " " + label;
	}


	/**
	 * This handles model notifications by calling {@link #updateChildren} to update any cached
	 * children and by creating a viewer notification, which it passes to {@link #fireNotifyChanged}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void notifyChanged(Notification notification) {
		updateChildren(notification);

		switch (notification.getFeatureID(Run.class)) {
			case OutrankPackage.RUN__SOLVER:
			case OutrankPackage.RUN__SEED:
			case OutrankPackage.RUN__SEED_COUNT:
			case OutrankPackage.RUN__THREADS:
			case OutrankPackage.RUN__TIME_LIMIT:
			case OutrankPackage.RUN__EVALUATION_LIMIT:
			case OutrankPackage.RUN__FINGERPRINT:
			case OutrankPackage.RUN__STARTED:
			case OutrankPackage.RUN__SECONDS:
			case OutrankPackage.RUN__EVALUATIONS:
			case OutrankPackage.RUN__SEARCH_EVALUATIONS:
			case OutrankPackage.RUN__CANCELLED:
			case OutrankPackage.RUN__REMARKS:
			case OutrankPackage.RUN__DOUBT:
			case OutrankPackage.RUN__EVENTS:
				fireNotifyChanged(new ViewerNotification(notification, notification.getNotifier(), false, true));
				return;
			case OutrankPackage.RUN__SETTINGS:
			case OutrankPackage.RUN__PARAMETERS:
			case OutrankPackage.RUN__RESULTS:
			case OutrankPackage.RUN__BOUNDS:
			case OutrankPackage.RUN__REFERENCE:
			case OutrankPackage.RUN__PROOF:
				fireNotifyChanged(new ViewerNotification(notification, notification.getNotifier(), true, false));
				return;
		}
		super.notifyChanged(notification);
	}

	/**
	 * This adds {@link org.eclipse.emf.edit.command.CommandParameter}s describing the children
	 * that can be created under this object.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected void collectNewChildDescriptors(Collection<Object> newChildDescriptors, Object object) {
		super.collectNewChildDescriptors(newChildDescriptors, object);

		newChildDescriptors.add
			(createChildParameter
				(OutrankPackage.Literals.RUN__SETTINGS,
				 OutrankFactory.eINSTANCE.createSetting()));

		newChildDescriptors.add
			(createChildParameter
				(OutrankPackage.Literals.RUN__PARAMETERS,
				 OutrankFactory.eINSTANCE.createParameterSet()));

		newChildDescriptors.add
			(createChildParameter
				(OutrankPackage.Literals.RUN__RESULTS,
				 OutrankFactory.eINSTANCE.createScheduleEntry()));

		newChildDescriptors.add
			(createChildParameter
				(OutrankPackage.Literals.RUN__BOUNDS,
				 OutrankFactory.eINSTANCE.createCriterionValue()));

		newChildDescriptors.add
			(createChildParameter
				(OutrankPackage.Literals.RUN__REFERENCE,
				 OutrankFactory.eINSTANCE.createScheduleEntry()));

		newChildDescriptors.add
			(createChildParameter
				(OutrankPackage.Literals.RUN__PROOF,
				 OutrankFactory.eINSTANCE.createCriterionValue()));
	}

	/**
	 * This returns the label text for {@link org.eclipse.emf.edit.command.CreateChildCommand}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getCreateChildText(Object owner, Object feature, Object child, Collection<?> selection) {
		Object childFeature = feature;
		Object childObject = child;

		boolean qualify =
			childFeature == OutrankPackage.Literals.RUN__RESULTS ||
			childFeature == OutrankPackage.Literals.RUN__REFERENCE ||
			childFeature == OutrankPackage.Literals.RUN__BOUNDS ||
			childFeature == OutrankPackage.Literals.RUN__PROOF;

		if (qualify) {
			return getString
				("_UI_CreateChild_text2",
				 new Object[] { getTypeText(childObject), getFeatureText(childFeature), getTypeText(owner) });
		}
		return super.getCreateChildText(owner, feature, child, selection);
	}

}
